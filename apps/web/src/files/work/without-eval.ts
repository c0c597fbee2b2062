import { config } from "zod/v4/core";

// Zod would try eval, which the content security policy reports. This must run before any schema is made.
config({ jitless: true });
