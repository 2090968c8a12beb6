// Usage: node scripts/build.mjs [client]
import { ensurePrismaClient } from "./build/prisma-client.mjs";

await ensurePrismaClient();
