var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
import { AutoConfiguration, Bean, ConditionalOnMissingBean, ConditionalOnProperty, } from "beanscope";
import Mailer from "../send/Mailer.js";
let MailConfiguration = class MailConfiguration {
    mailer(transport) {
        return new Mailer(transport);
    }
    spare() {
        return new Date(0);
    }
};
__decorate([
    Bean(),
    ConditionalOnMissingBean()
], MailConfiguration.prototype, "mailer", null);
__decorate([
    Bean(),
    ConditionalOnProperty("mail.spare")
], MailConfiguration.prototype, "spare", null);
MailConfiguration = __decorate([
    AutoConfiguration()
], MailConfiguration);
export { MailConfiguration };
