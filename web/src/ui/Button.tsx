import type { ButtonHTMLAttributes } from "preact";
import { Icon, type IconName } from "./Icon";

type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement> & { primary?: boolean; quiet?: boolean; icon?: IconName };

export function Button({ primary, quiet, icon, children, ...attributes }: ButtonProps) {
  return (
    <button type="button" class={primary ? "button primary" : quiet ? "button quiet" : "button"} {...attributes}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
