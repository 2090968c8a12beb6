export { dismissMail, retryMail } from "./retry-mail";
export { sendTestMail } from "./send-test-mail";
