/** The entry of functions.js. It needs nothing but `CustomFunctions`, so cells calculate before the pane has loaded. */
import { withCellErrors } from "./cell-errors";
import { CELL_FUNCTIONS } from "./registry";

for (const [id, body] of CELL_FUNCTIONS) CustomFunctions.associate(id, withCellErrors(body));
