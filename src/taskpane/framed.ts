/** The entry of pane.html, in the workbench's frame. */
import { mountPane, showOutsideHost } from "./mount";

const host = window.parent.kvalitetHost;
if (host) void host.then(mountPane);
else showOutsideHost();
