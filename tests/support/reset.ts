// Runs before each test file of a shared worker. What Node has loaded stays, `dist/` included. All else starts afresh, so
// that a helper may keep state or register a hook when it is imported.
import { vi } from "vitest";

vi.resetModules();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
