import { expect, expectAccessible, test } from "./test";

test("the accessibility check finds a violation", async ({ page }) => {
  await page.setContent('<html lang="en"><title>Form</title><input></html>');
  await expect(expectAccessible(page)).rejects.toThrow("label");
});

test.fail("a console error on a second person's page fails the test", async ({ newPage }) => {
  const page = await newPage();
  await Promise.all([page.waitForEvent("console"), page.evaluate(() => console.error("broken"))]);
});
