export default class Mailer {
    transport;
    constructor(transport) {
        this.transport = transport;
    }
}
