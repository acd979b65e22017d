/** A test holds this equal to the manifests' version. */
export const VERSION = "0.1.0";
