export { SignInPage as default } from "../../people/entry-pages.tsx";
