/** Style sheets are imported for their effect, and webpack extracts them. */
declare module "*.css";
