import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { config } from "./config";

function set(settings: Record<string, string>) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
}

beforeEach(() => set({ PORT: "", DC_DESK_HOST: "", DC_DESK_PUBLIC_URL: "", DATABASE_URL: "", SMTP_URL: "" }));
afterEach(() => vi.unstubAllEnvs());

describe("settings", () => {
  it("default to loopback, the embedded database and no mail", () => {
    expect(config()).toMatchObject({
      port: 3000,
      host: "127.0.0.1",
      publicUrl: "http://localhost:3000",
      databaseUrl: undefined,
      smtpUrl: undefined,
    });
  });

  it.each([
    [{ PORT: "8080" }, "http://localhost:8080"],
    [{ DC_DESK_HOST: "::1" }, "http://[::1]:3000"],
    [{ DC_DESK_PUBLIC_URL: "https://Desk.example.com/" }, "https://desk.example.com"],
  ])("give the public address for %j", (settings, publicUrl) => {
    set(settings);
    expect(config().publicUrl).toBe(publicUrl);
  });

  it.each([
    ["DC_DESK_OIDC_ISSUER", "http://127.example.com"],
    ["PORT", "0"],
    ["PORT", "65536"],
    ["PORT", "30o0"],
    ["DC_DESK_PUBLIC_URL", "desk.example.com"],
    ["DC_DESK_PUBLIC_URL", "https://example.com/desk"],
    ["DC_DESK_MAIL_FROM", "a@example.com\nBcc: b@example.com"],
  ])("refuse %s=%j by name", (name, value) => {
    set({ [name]: value });
    expect(config).toThrow(`${name}: must`);
  });

  it("take single sign-on whole or not at all", () => {
    set({ DC_DESK_OIDC_ISSUER: "https://id.example.com/", DC_DESK_OIDC_CLIENT_ID: "desk" });
    expect(config).toThrow(/^DC_DESK_OIDC_CLIENT_SECRET: must be set too/);
    set({ DC_DESK_OIDC_CLIENT_SECRET: "s" });
    expect(config().oidc).toMatchObject({ issuer: "https://id.example.com", clientId: "desk" });
  });

  it("take OAuth for mail whole, with a mailbox, and never over plain HTTP", () => {
    set({ SMTP_URL: "smtp://mail.example.com", DC_DESK_SMTP_TOKEN_URL: "http://id.example.com/token" });
    expect(config).toThrow(
      /TOKEN_URL: must be an https[^]*CLIENT_ID: must be set too[^]*SMTP_URL: must name the mailbox/,
    );
  });

  it("report every problem at once, and never repeat a password", () => {
    set({ DATABASE_URL: "mysql://desk:hunter2@localhost/desk", SMTP_URL: "mail://desk:hunter2@localhost" });
    expect(config).toThrow(/^DATABASE_URL: .*\nSMTP_URL: /);
    expect(config).not.toThrow("hunter2");
  });
});
