"use client";

import { useState, type ReactElement } from "react";
import { CommandForm } from "@/components/form/command-form";

export function TestMailForm(): ReactElement {
  const [success, setSuccess] = useState<string>();
  return (
    <CommandForm
      command="sendTestMail"
      submitLabel="Send a test"
      variant="plain"
      success={success}
      onDone={({ email, reply }) => setSuccess(`The server took a test for ${email}: ${reply}`)}
    />
  );
}
