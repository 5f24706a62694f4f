import type { Mailer, Transport } from "@acme/mail";
import { Autowired, Bean, Configuration, EventListener, type Qualifier, Service } from "beanscope";
import type { Gateway } from "./pay/gateways.js";

export class Sold {}

export class Till {}

@Service()
export class Checkout {
  @Autowired transport!: Qualifier<Transport, "outbox">;
  sales = 0;

  constructor(
    readonly gateways: Map<string, Gateway>,
    readonly mailer: Mailer,
    readonly spare?: Date,
  ) {}

  @EventListener count(event: Sold | Error) {
    this.sales++;
  }
}

@Configuration()
export class Tills {
  @Bean() till() {
    return new Till();
  }

  @Bean({ name: ["pair", "all"] }) both(): Till[] {
    return [this.till(), this.till()];
  }
}
