var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
import { Autowired, Bean, Configuration, EventListener, Service } from "beanscope";
export class Sold {
}
export class Till {
}
let Checkout = class Checkout {
    gateways;
    mailer;
    spare;
    transport;
    sales = 0;
    constructor(gateways, mailer, spare) {
        this.gateways = gateways;
        this.mailer = mailer;
        this.spare = spare;
    }
    count(event) {
        this.sales++;
    }
};
__decorate([
    Autowired
], Checkout.prototype, "transport", void 0);
__decorate([
    EventListener
], Checkout.prototype, "count", null);
Checkout = __decorate([
    Service()
], Checkout);
export { Checkout };
let Tills = class Tills {
    till() {
        return new Till();
    }
    both() {
        return [this.till(), this.till()];
    }
};
__decorate([
    Bean()
], Tills.prototype, "till", null);
__decorate([
    Bean({ name: ["pair", "all"] })
], Tills.prototype, "both", null);
Tills = __decorate([
    Configuration()
], Tills);
export { Tills };
