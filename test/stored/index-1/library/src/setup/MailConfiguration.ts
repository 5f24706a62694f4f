import {
  AutoConfiguration,
  Bean,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
} from "beanscope";
import Mailer from "../send/Mailer.js";

@AutoConfiguration()
export class MailConfiguration {
  @Bean()
  @ConditionalOnMissingBean()
  mailer(transport: import("../send/Transport.js").Sends<Date>): Mailer {
    return new Mailer(transport);
  }

  @Bean()
  @ConditionalOnProperty("mail.spare")
  spare() {
    return new Date(0);
  }
}
