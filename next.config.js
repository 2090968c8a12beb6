const root = import.meta.dirname;

/** @type {import("next").NextConfig} */
const nextConfig = {
  output: "standalone",
  // Development servers that share a checkout each need a folder of their own.
  distDir: process.env.DC_DESK_DIST_DIR ?? ".next",
  // Pinned, or a lock file in a parent folder changes the layout of the standalone build.
  outputFileTracingRoot: root,
  turbopack: {
    root,
    // A browser fetches SheetJS only when a file needs it.
    resolveAlias: { "@/lib/files/open/sheetjs": { browser: "./lib/files/open/sheetjs.browser.ts" } },
  },
  // pdfkit reads data files that lie beside its code, so it cannot be bundled.
  serverExternalPackages: ["pdfkit", "fontkit"],
  outputFileTracingIncludes: {
    "/**": [
      "node_modules/dejavu-fonts-ttf/package.json",
      "node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed{,-Bold}.ttf",
    ],
  },
  // The checks run in CI. Repeating them here would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  poweredByHeader: false,
  agentRules: false,
  // Loading every page at the start would slow each restart, and hold in memory the pages that nobody opens.
  experimental: { agentUpgrade: false, preloadEntriesOnStart: false },
  devIndicators: false,
  allowedDevOrigins: ["127.0.0.1"],
  // Next's own development log prints whole addresses, which can hold invitations.
  logging: { incomingRequests: false },
};

export default nextConfig;
