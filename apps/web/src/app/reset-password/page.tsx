export { ResetPasswordPage as default } from "../../people/entry-pages.tsx";
