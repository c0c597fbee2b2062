export { SignUpPage as default } from "../../people/entry-pages.tsx";
