import { generateKeyPairSync, sign } from "node:crypto";

/** One DER value. */
function der(tag: number, ...parts: (Buffer | string)[]) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const hex = (digits: string) => Buffer.from(digits, "hex");

/** A new self-signed certificate for one host name. Node can read certificates, but has no call that makes one. */
export function selfSigned(host = "localhost") {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const ecdsaWithSha256 = sequence(hex("06082a8648ce3d040302"));
  const commonName = sequence(der(0x31, sequence(hex("0603550403"), der(0x0c, host))));
  const [version3, serial] = [hex("a003020102"), hex("020101")];
  const validity = sequence(der(0x17, "200101000000Z"), der(0x18, "29990101000000Z"));
  const altName = sequence(hex("0603551d11"), der(0x04, sequence(der(0x82, host))));
  const key = publicKey.export({ type: "spki", format: "der" });
  const extensions = der(0xa3, sequence(altName));
  const signed = sequence(
    version3,
    serial,
    ecdsaWithSha256,
    commonName,
    validity,
    commonName,
    key,
    extensions,
  );
  const whole = sequence(signed, ecdsaWithSha256, der(0x03, hex("00"), sign("sha256", signed, privateKey)));
  return {
    key: String(privateKey.export({ type: "pkcs8", format: "pem" })),
    cert: `-----BEGIN CERTIFICATE-----\n${whole.toString("base64").replace(/.{1,64}/g, "$&\n")}-----END CERTIFICATE-----\n`,
  };
}
