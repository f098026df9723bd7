-- Inert. The built-in library has no boats, void, corpses, mutations or petrifying, so nothing here ever starts one.
-- A stategraph may still ask for them. It gets states by the game's names, which mods patch, and a handler that
-- reports the gap if a mod pushes the event itself.
local gaps = require("util/gaps")

local EVENTS = {
    OnCorpseChomped = "chomped",
    OnFallInVoid = "onfallinvoid",
    OnFossilize = "fossilize",
    OnHop = "onhop",
    OnPossessChassis = "possess_chassis",
    OnSink = "onsink",
}

local STATES = {
    AddAmphibiousCreatureHopStates = "hop_pre hop_pst hop_antic",
    AddCorpseStates = "corpse corpse_idle corpse_hit",
    AddFossilizedStates = "fossilized unfossilizing unfossilized",
    AddHopStates = "hop_pre hop_loop hop_pst hop_pst_complete hop_cancelhop",
    AddLunarPreRiftMutationStates = "corpse_prerift_mutate corpse_prerift_mutate_pst",
    AddLunarRiftMutationStates = "corpse_lunarrift_mutate_pre corpse_lunarrift_mutate corpse_lunarrift_mutate_pst",
    AddParasiteReviveState = "parasite_revive",
    AddPossessChassisState = "possess_chassis",
    AddRowStates = "row row_fail row_idle",
    AddSinkAndWashAshoreStates = "sink washed_ashore",
    AddVoidFallStates = "abyss_fall abyss_drop",
}

for handler, event in pairs(EVENTS) do
    CommonHandlers[handler] = function()
        return EventHandler(event, function()
            gaps.report(("the reaction to '%s'"):format(event))
        end)
    end
end

local function inert_state(name)
    return State({
        name = name,
        tags = { "busy" },
        onenter = function(inst)
            gaps.report(("the common state '%s'"):format(name))
            inst.sg:GoToState("idle")
        end,
    })
end

for adder, names in pairs(STATES) do
    CommonStates[adder] = function(states)
        for name in names:gmatch("%S+") do
            table.insert(states, inert_state(name))
        end
    end
end

-- The game keeps this misspelling for old mods.
CommonStates.AddSinkAndWashAsoreStates = CommonStates.AddSinkAndWashAshoreStates

---With no corpses, the end of a death animation starts nothing.
function CommonHandlers.CorpseDeathAnimOver() end

---@return EventHandler
function CommonHandlers.OnCorpseDeathAnimOver()
    return EventHandler("animover", CommonHandlers.CorpseDeathAnimOver)
end
