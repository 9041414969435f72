export const text = {
  sliders: "Sliders",
  choose: "Choose the sliders",
  done: "Done",
  fullScreen: "Full screen",
  end: "Stop presenting",
};
