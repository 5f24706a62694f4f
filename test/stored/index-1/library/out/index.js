export * from "./send/Transport.js";
export { default as Mailer } from "./send/Mailer.js";
