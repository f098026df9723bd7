return StateGraph("hookling", { State({ name = "idle" }) }, {}, "idle", {})
