import { answers, declareEach, inert } from "../declaration/methods.ts";
import { component } from "./component.ts";

const particles = {
  GetNumLiveParticles: answers(0),
  ...inert(`AddParticle AddParticleUV AddRotatingParticle AddRotatingParticleUV ClearAllParticles EnableBloomPass
    EnableDepthTest EnableDepthWrite FastForward InitEmitters SetAcceleration SetAngularDragCoefficient SetBlendMode
    SetColourEnvelope SetDragCoefficient SetFinalOffset SetFollowEmitter SetGroundPhysics SetIsTrailEmitter
    SetKillOnEntityDeath SetLayer SetMaxLifetime SetMaxNumParticles SetRadius SetRenderResources SetRotateOnVelocity
    SetRotationStatus SetScaleEnvelope SetSortOffset SetSortOrder SetSpawnVectors SetUVFrameSize
    SetWorldSpaceEmitter SetAngularAcceleration`),
};

export const graphics = [
  component("StaticShadow", "The shadow under a structure.", inert("SetSize")),
  component("DynamicShadow", "The shadow under a creature.", inert("Enable SetSize")),
  component(
    "Label",
    "Text above an entity.",
    inert("Enable SetColour SetFont SetFontSize SetText SetUIOffset SetWorldOffset"),
  ),
  {
    ...component(
      "Image",
      "A picture above an entity.",
      inert("Enable SetSize SetTexture SetTint SetUIOffset SetWorldOffset"),
    ),
    // The game's widgets keep a class of their own in this global.
    classGlobal: false,
  },
  component("VFXEffect", "Particles.", particles),
  component("ParticleEmitter", "Particles of the older kind.", particles),
  component(
    "DebugRender",
    "Lines drawn for debugging.",
    inert("Box Circle Flush Line Poly SetRenderLoop SetZ String Triangle"),
  ),
  component(
    "WaveComponent",
    "The waves around the map.",
    inert("Init SetRegionNumWaves SetRegionSize SetWaveEffect SetWaveMotion SetWaveParams SetWaveSize SetWaveTexture"),
  ),
  component("PostProcessor", "Full-screen shaders.", {
    ...declareEach("AddPostProcessEffect AddSamplerEffect AddTextureSampler AddUniformVariable", answers(0)),
    ...declareEach("EnablePostProcessEffect SetPostProcessEffectAfter SetPostProcessEffectBefore", answers(true)),
    ...declareEach("IsBloomEnabled IsDistortionEnabled", answers(false)),
    ...inert(`AddSampler SetBasePostProcessEffect SetBloomEnabled SetBloomSamplerParams SetColourCubeData
      SetColourCubeLerp SetColourCubeSamplerEffect SetColourModifier SetDistortionEffectTime SetDistortionEnabled
      SetDistortionFactor SetDistortionFishEyeIntensity SetDistortionFishEyeTime SetDistortionRadii
      SetDistortionFishLensAspectRatio SetDistortionFishLensRadius
      SetEffectUniformVariables SetLunacyEnabled SetLunacyIntensity SetMoonPulseGradingParams SetMoonPulseParams
      SetOverlayBlend SetSamplerEffectFilter SetSamplerEffectState SetTextureSampler SetTextureSamplerFilter
      SetTextureSamplerState SetUniformVariable`),
  }),
  component(
    "EnvelopeManager",
    "The curves that particles follow.",
    inert("AddColourEnvelope AddFloatEnvelope AddVector2Envelope"),
  ),
  component("FontManager", "Fonts.", {}),
  component("ShadowManager", "The texture of shadows.", inert("SetTexture")),
  component("MapLayerManager", "How the ground is drawn.", {
    CreateRenderLayer: answers(0),
    ...inert(
      "ReleaseRenderLayer SetMinimapColor SetPrimaryColor SetSampleStyle SetSecondaryColor SetSecondaryColorDusk",
    ),
  }),
  component("RoadManager", "Roads, of which the map has none.", {
    IsOnRoad: answers(false),
    ...inert(
      "AddControlPoint BeginRoad GenerateQuadTree GenerateVB SetStripEffect SetStripTextures SetStripUVAnimStep SetStripWrapMode",
    ),
  }),
  component(
    "PhysicsWaker",
    "Wakes the bodies near a boat. Here a body is at rest only while its entity sleeps.",
    inert("SetMaxPhysicsRadius SetTimeBetweenWakeTests StartWakeTests StopWakeTests"),
  ),
];
