import { audience } from "./audiences/household.js";
import { start } from "./session/page.js";

start(audience);
