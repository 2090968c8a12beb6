import { usePathname, useRouter } from "next/navigation";

/**
 * Goes to the page that follows a saved form. Someone who went elsewhere before the answer came
 * stays there, and that page's data is reloaded to show what was saved.
 */
export function useOnward(how: "push" | "replace"): (href: string) => void {
  const router = useRouter();
  const formPath = usePathname();
  return (href) => (window.location.pathname === formPath ? router[how](href) : router.refresh());
}
