"use client";

import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";

export default function ErrorPage(): ReactNode {
  return (
    <Notice
      title="Something went wrong"
      message="This page stopped working. Everything that was saved is safe."
    >
      <Button variant="primary" onClick={() => location.reload()}>
        Reload
      </Button>
    </Notice>
  );
}
