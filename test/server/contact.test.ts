import { helpPages } from "../../scripts/help/pages";
import { setContact } from "../../src/server/contact";

// Jest cannot load `marked`, an ES module. The contact's place is plain HTML in either case.
jest.mock("marked", () => ({
  Marked: class {
    parse = (source) => source;
  },
}));

function supportPageWith(contact) {
  const site = new Map(helpPages());
  setContact(site, contact);
  return String(site.get("support.html"));
}

test.each([
  ["help@example.org", '<a href="mailto:help@example.org">help@example.org</a>'],
  ['https://example.org/?a=$&"><b>', '<a href="https://example.org/?a=$&#38;&#34;&#62;&#60;b&#62;">'],
])("the contact %s becomes a link, and stays text", (contact, link) => {
  expect(supportPageWith(contact)).toContain(`contact ${link}`);
});

test.each(["the help desk", "javascript:alert(1)", "http://example.org"])("%s is no contact", (contact) => {
  expect(() => supportPageWith(contact)).toThrow("must be an email address or start with https://");
});
