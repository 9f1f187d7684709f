// The site's clang.js is this package's script.
export * from "@yowasp/clang";
