import { Mailing, QUEUE, Transport } from "@acme/mail";
import { Qualifier } from "beanscope";

@Mailing
@Qualifier(QUEUE)
export class Smtp extends Transport {}
