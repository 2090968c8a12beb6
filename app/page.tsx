import { redirect } from "next/navigation";
import { HOME_PAGES, visitorContext } from "@/lib/web/page";

export default async function RootPage(): Promise<never> {
  const context = await visitorContext();
  redirect(context ? HOME_PAGES[context.actor.role] : "/sign-in");
}
