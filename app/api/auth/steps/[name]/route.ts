import { runStep } from "@/lib/web/auth/steps";
import { problemResponse } from "@/lib/web/problem";

export async function POST(
  request: Request,
  { params }: { params: Promise<{ name: string }> },
): Promise<Response> {
  return runStep(request, (await params).name).catch(problemResponse);
}
