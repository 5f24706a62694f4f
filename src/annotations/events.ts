import type { ApplicationContext } from "./context.js";
import { type Annotation, annotation } from "./define.js";

/** The method receives the events that fit the type of its parameter. */
export const EventListener: Annotation = annotation();

/** Receives the events that fit `E`. */
export interface ApplicationListener<E> {
  onApplicationEvent(event: E): void | Promise<void>;
}

export interface ApplicationEventPublisher {
  /** Calls the listeners in order. Settles when the last has finished, or one has failed. */
  publishEvent(event: unknown): Promise<void>;
}

/** The base of the container's own events. Yours need no base class. */
export abstract class ApplicationContextEvent {
  constructor(readonly context: ApplicationContext) {}
}

/** Every singleton that is not lazy has been made. */
export class ContextRefreshedEvent extends ApplicationContextEvent {}

/** The runners have finished. */
export class ApplicationReadyEvent extends ApplicationContextEvent {}

/** Start-up failed. Only listeners that already exist hear of it. */
export class ApplicationFailedEvent extends ApplicationContextEvent {
  constructor(
    context: ApplicationContext,
    readonly error: Error,
  ) {
    super(context);
  }
}

/** The context is closing, and no bean has been destroyed yet. */
export class ContextClosedEvent extends ApplicationContextEvent {}
