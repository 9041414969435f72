import type { Warning } from "../../solver/protocol/types";
import { Icon } from "../../ui/Icon";
import { Message } from "./Message";

export function Warnings({ warnings }: { warnings: Warning[] }) {
  return (
    <div class="warnings" role="status" tabIndex={warnings.length > 1 ? 0 : undefined}>
      {warnings.map(({ message }) => (
        <p key={message} class="warning">
          <Icon name="warning" />
          <span>
            <Message>{message}</Message>
          </span>
        </p>
      ))}
    </div>
  );
}
