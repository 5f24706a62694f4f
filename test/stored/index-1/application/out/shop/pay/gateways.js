var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
import * as bs from "beanscope";
function Timed(Base) {
    class Timing extends Base {
        timeout;
    }
    __decorate([
        bs.Value("${timeout:30}")
    ], Timing.prototype, "timeout", void 0);
    return Timing;
}
export var Cards;
(function (Cards) {
    let Visa = class Visa extends Timed(Object) {
    };
    Visa = __decorate([
        bs.Service(),
        bs.Order(-1)
    ], Visa);
    Cards.Visa = Visa;
})(Cards || (Cards = {}));
let Fake = class Fake {
};
Fake = __decorate([
    bs.Service(),
    bs.Profile("test")
], Fake);
export { Fake };
let OldCheque = class OldCheque {
};
OldCheque = __decorate([
    bs.Service()
], OldCheque);
export { OldCheque };
