-- Looking at things and working their switches.
local part = require("actions/helpers").part

local function look_at(act)
    local inspectable, talker = part(act.target or act.invobject, "inspectable"), part(act.doer, "talker")
    local description = inspectable and inspectable:GetDescription(act.doer)
    if description and talker then
        talker:Say(description)
    end
    return description ~= nil
end

local function activate(act)
    local activatable = part(act.target, "activatable")
    if activatable == nil then
        return false
    end
    local able, reason = activatable:CanActivate(act.doer)
    if not able then
        return false, reason
    end
    local result, why = activatable:DoActivate(act.doer)
    return result ~= false, why
end

local function switch(on)
    return function(act)
        local machine = part(act.target or act.invobject, "machine")
        if machine == nil or (machine:IsOn() or false) == on then
            return false
        end
        machine[on and "TurnOn" or "TurnOff"](machine, act.doer)
        return true
    end
end

local function use_item(act)
    local useable = part(act.invobject, "useableitem")
    return useable and useable:CanInteract() and useable:StartUsingItem() ~= false
end

local function cast_spell(act)
    local caster, pt = part(act.invobject, "spellcaster"), act:GetActionPoint()
    if not (caster and caster:CanCast(act.doer, act.target, pt)) then
        return false
    end
    caster:CastSpell(act.target, pt, act.doer)
    return true
end

local function read(act)
    local book, reader = act.target or act.invobject, part(act.doer, "reader")
    if reader and part(book, "book") then
        return reader:Read(book)
    end
end

local function play(act)
    local instrument = part(act.invobject, "instrument")
    return instrument and instrument:Play(act.doer)
end

local function toss(act)
    local missile = part(act.invobject, "complexprojectile") and act.doer.components.inventory:DropItem(act.invobject)
    if missile then
        missile.components.complexprojectile:Launch(
            act.target and act.target:GetPosition() or act:GetActionPoint(),
            act.doer
        )
    end
    return missile ~= nil
end

local function shave(act)
    local beard = part(act.target or act.doer, "beard")
    if beard and part(act.invobject, "shaver") then
        return beard:Shave(act.doer, act.invobject)
    end
end

local function upgrade(act)
    local upgradeable, upgrader = part(act.target, "upgradeable"), part(act.invobject, "upgrader")
    if not (upgradeable and upgrader and upgrader:CanUpgrade(act.target, act.doer)) then
        return false
    end
    local able, reason = upgradeable:CanUpgrade()
    return able and upgradeable:Upgrade(act.invobject, act.doer), reason
end

local function sew(act)
    local sewing = part(act.target, "fueled") and part(act.invobject, "sewing")
    return sewing and sewing:DoSewing(act.target, act.doer)
end

local function blink(act)
    local staff = part(act.invobject, "blinkstaff")
    return staff and staff:Blink(act:GetActionPoint(), act.doer)
end

local function cast_on_area(act)
    local spell, pt = part(act.invobject, "aoespell"), act:GetActionPoint()
    if spell and spell:CanCast(act.doer, pt) then
        return spell:CastSpell(act.doer, pt)
    end
end

local function reset_mine(act)
    local mine = part(act.target, "mine")
    if mine then
        mine:Reset()
    end
    return mine ~= nil
end

local function unwrap(act)
    local parcel = part(act.target or act.invobject, "unwrappable")
    if parcel and parcel.canbeunwrapped then
        parcel:Unwrap(act.doer)
        return true
    end
end

return {
    UNWRAP = { fn = unwrap, priority = 2, rmb = true },
    UPGRADE = { fn = upgrade, priority = 1, rmb = true },
    SEW = { fn = sew, mount_valid = true },
    BLINK = { fn = blink, priority = 10, rmb = true, distance = 36, mount_valid = true, encumbered_valid = true },
    CASTAOE = { fn = cast_on_area, priority = 10, rmb = true, distance = 8, mount_valid = true },
    RESETMINE = { fn = reset_mine, priority = 3 },
    LOOKAT = {
        fn = look_at,
        priority = -3,
        distance = 3,
        instant = true,
        ghost_valid = true,
        mount_valid = true,
        encumbered_valid = true,
    },
    ACTIVATE = { fn = activate, priority = 2 },
    TURNON = { fn = switch(true), priority = 2 },
    TURNOFF = { fn = switch(false), priority = 2 },
    USEITEM = { fn = use_item, priority = 1, instant = true },
    CASTSPELL = { fn = cast_spell, priority = -1, rmb = true, distance = 20, mount_valid = true },
    PLAY = { fn = play, mount_valid = true },
    TOSS = { fn = toss, priority = 1, rmb = true, distance = 8, mount_valid = true },
    READ = { fn = read, mount_valid = true },
    SHAVE = { fn = shave, mount_valid = true },
}
