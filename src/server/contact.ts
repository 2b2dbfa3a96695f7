import type { Site } from "./site";

const SUPPORT_PAGE = "support.html";
const EMAIL = /^[\w.+'-]+@[\w-]+(\.[\w-]+)+$/;

/** Puts the value of --contact on the site's support page. */
export function setContact(site: Site, contact: string): void {
  const isPage = contact.startsWith("https://") && URL.canParse(contact);
  if (!isPage && !EMAIL.test(contact))
    throw new Error(`--contact must be an email address or start with https://, and "${contact}" is neither.`);
  const text = contact.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const link = `<a href="${isPage ? "" : "mailto:"}${text}">${text}</a>`;
  const page = String(site.get(SUPPORT_PAGE)).replace(/<span id="contact">.*?<\/span>/s, () => link);
  site.set(SUPPORT_PAGE, Buffer.from(page));
}
