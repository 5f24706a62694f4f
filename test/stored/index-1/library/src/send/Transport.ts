import { defineAnnotation, PostConstruct, Primary, Service, Value } from "beanscope";

export const QUEUE = `out${"box"}`;
export const Mailing = defineAnnotation(Service(), Primary);

export enum Speed {
  Slow = 1,
  Fast = 1 * 2,
}

export interface Sends<T extends object = Date> {
  send(what: T): string;
}

export type SendsDates = Sends;

export abstract class Transport implements Sends<Date> {
  @Value("${mail.host:localhost}") host!: string;
  @Value("${mail.speed:Fast}") speed!: Speed;
  isOpen = false;

  @PostConstruct async open() {
    this.isOpen = true;
  }

  send(): string {
    return `${this.host} ${this.speed} ${this.isOpen}`;
  }
}
