export { createToken } from "./create-token";
export { revokeToken } from "./revoke-token";
