import type { SendsDates } from "./Transport.js";

export default class Mailer {
  constructor(readonly transport: SendsDates) {}
}
