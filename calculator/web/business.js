import { audience } from "./audiences/business.js";
import { start } from "./session/page.js";

start(audience);
