// Where the site is, and which release of its code this is. Both are read from this file's own address.
const assets = new URL("../../", import.meta.url);

export const root = new URL("../", assets);
export const release = assets.pathname.slice(root.pathname.length, -1);

/** @type {Promise<unknown>[]} What the visitor is waiting for. Filling the offline cache waits too. */
export const urgent = [];
