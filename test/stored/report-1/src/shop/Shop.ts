import { Application, Bean, ComponentScan, DependsOn, Profile, Scope, Service } from "beanscope";
import type { FactoryBean } from "beanscope";
import type { Tax } from "../billing/Tax.js";

export class Till {}

@Application()
@ComponentScan({ excludeFilters: { type: "regex", pattern: "Fake.*" } })
export class Shop {
  @Bean(["till", "register"])
  till(): Till {
    return new Till();
  }
}

@Service()
export class FakeCard {}

@Service()
@Profile("dev")
export class Sandbox {}

@Service()
@Scope({ scopeName: "request", proxyMode: "targetClass" })
export class Visitor {}

@Service()
export class Dates implements FactoryBean<Date> {
  getObject() {
    return new Date(0);
  }
}

@Service()
@DependsOn("dates")
export class Checkout {
  constructor(
    readonly till: Till,
    readonly tax: Tax,
  ) {}
}

@Service()
export class Refunds {
  constructor(readonly tax: Tax) {}
}
