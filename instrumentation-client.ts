// zod tries eval when it builds a schema, which the content security policy would report.
// Its setting is written directly, since importing zod here would add it to every page.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

export {};
