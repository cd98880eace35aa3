import { describeInBrowser } from "../support/browser";
import { useWorkbench, type Workbench } from "../support/workbench";
import { workbookContract } from "../support/workbook-contract";
import { driverOf } from "./contract-driver";

describeInBrowser("the workbench's Workbook", () => {
  const open = useWorkbench({ closeAfter: afterAll });
  let bench: Workbench;

  beforeAll(async () => {
    // The pane would act on the blocks that these tests make up.
    bench = await open({ prepare: (page) => page.route("**/pane.html", (route) => route.fulfill({ body: "" })) });
  });

  // One page serves all the tests, each on a new sheet.
  workbookContract(async () => {
    const driver = driverOf(bench);
    await bench.page.keyboard.press("Escape");
    const sheet = await bench.addSheet();
    await driver.workbook.write({ sheet, forget: (await driver.workbook.survey()).blocks.map(({ id }) => id) });
    return driver;
  });
});
