var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
import { defineAnnotation, PostConstruct, Primary, Service, Value } from "beanscope";
export const QUEUE = `out${"box"}`;
export const Mailing = defineAnnotation(Service(), Primary);
export var Speed;
(function (Speed) {
    Speed[Speed["Slow"] = 1] = "Slow";
    Speed[Speed["Fast"] = 2] = "Fast";
})(Speed || (Speed = {}));
export class Transport {
    host;
    speed;
    isOpen = false;
    async open() {
        this.isOpen = true;
    }
    send() {
        return `${this.host} ${this.speed} ${this.isOpen}`;
    }
}
__decorate([
    Value("${mail.host:localhost}")
], Transport.prototype, "host", void 0);
__decorate([
    Value("${mail.speed:Fast}")
], Transport.prototype, "speed", void 0);
__decorate([
    PostConstruct
], Transport.prototype, "open", null);
