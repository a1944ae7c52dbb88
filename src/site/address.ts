/** Where `npm run start:excel` serves the site. The manifest and the help links are written for this address. */
export const DEFAULT_ADDRESS = "https://localhost:3000/";

/** Why a site was not written, in words for the person who asked for it. */
export class SiteError extends Error {
  override readonly name = "SiteError";
}

/** The folder that `url` names, ending in a slash. Refuses what Office could not load an add-in from. */
export function siteAddress(url: string): string {
  const example = "Give the folder that will hold the site, such as https://example.org/tools/.";
  if (!URL.canParse(url)) throw new SiteError(`"${url}" is not a full HTTPS address. ${example}`);
  const { protocol, username, password, search, hash, origin, pathname } = new URL(url);
  if (protocol !== "https:")
    throw new SiteError(`Office loads add-ins only over HTTPS, and "${url}" is not. ${example}`);
  if (username || password) {
    throw new SiteError(`The address holds a user name or password, which every user would see. ${example}`);
  }
  if (search || hash) throw new SiteError(`"${url}" has a part after ? or #. ${example}`);
  if (/\.(html?|xml)$/i.test(pathname)) throw new SiteError(`"${url}" names a file. ${example}`);
  return origin + pathname.replace(/\/*$/, "/");
}
