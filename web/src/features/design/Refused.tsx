import text from "text:design";
import { Notice } from "../../ui/Notice";
import { Message } from "../../views/panels/Message";

export function Refused({ error }: { error: Error }) {
  return (
    <Notice title={text.refused}>
      <Message>{error.message}</Message>
    </Notice>
  );
}
