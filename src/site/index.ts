export { SiteError, siteAddress } from "./address";
export { contentSecurityPolicy } from "./policy";
export { type SiteOptions, writeSite, type WrittenSite } from "./write-site";
