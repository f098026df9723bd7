-- The input devices, the screen and the language, as a dedicated server has them: present, and never doing anything.
local function do_nothing() end

local function say_no()
    return false
end

local function fill(object, names, method)
    for name in names:gmatch("%S+") do
        object[name] = method
    end
end

local function add_handler()
    return { Remove = do_nothing }
end

Input = Class()
fill(Input, "AddControlHandler AddGeneralControlHandler AddControlMappingHandler AddGestureHandler", add_handler)
fill(Input, "AddKeyDownHandler AddKeyHandler AddKeyUpHandler", add_handler)
fill(Input, "AddMouseButtonHandler AddMoveHandler AddTextInputHandler", add_handler)
fill(Input, "ControllerAttached ControllerConnected IsControlPressed IsKeyDown IsMouseDown", say_no)
fill(Input, "GetHUDEntityUnderMouse GetWorldEntityUnderMouse EnableMouse", do_nothing)

function Input:GetWorldPosition()
    return Vector3(0, 0, 0)
end

Input.GetScreenPosition = Input.GetWorldPosition
TheInput = Input()
for name in ("oncontrol ongesture onkey onkeydown onkeyup onmousebutton ontextinput position"):gmatch("%S+") do
    TheInput[name] = EventProcessor()
end

TheFrontEnd = {}
fill(TheFrontEnd, "Fade GetActiveScreen PopScreen PushScreen", do_nothing)

local CAMERA_HEADING = 45

TheCamera = { heading = CAMERA_HEADING, headingtarget = CAMERA_HEADING, distance = 30 }
fill(TheCamera, "SetDefault SetDistance SetHeadingTarget SetOffset SetTarget Shake Snap", do_nothing)

function TheCamera:GetHeading()
    return self.heading
end

TheCamera.GetHeadingTarget = TheCamera.GetHeading

---@return Vector3
function TheCamera:GetDownVec()
    return Vector3(math.cos(self.heading * DEGREES), 0, math.sin(self.heading * DEGREES))
end

---@return Vector3
function TheCamera:GetRightVec()
    return Vector3(-math.sin(self.heading * DEGREES), 0, math.cos(self.heading * DEGREES))
end

LanguageTranslator = { languages = {} }
fill(LanguageTranslator, "GetTranslatedString LoadPOFile", do_nothing)

LOC = { IsLocalized = say_no, GetLocale = do_nothing }

function LOC.GetLanguage()
    return 0
end

function LOC.GetLocaleCode()
    return "en"
end

-- Sounds, statistics and achievements.
fill(_G, "PlayFootstep PlayMiningFX TranslateStringTable", do_nothing)
fill(_G, "AwardPlayerAchievement AwardRadialAchievement ProfileStatsAdd ProfileStatsSet", do_nothing)
