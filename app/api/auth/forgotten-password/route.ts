export { handleForgottenPassword as POST } from "@/lib/web/auth/handler";
